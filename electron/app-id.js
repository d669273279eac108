// Plain JavaScript, because the installers' configuration reads it too.
export const appId = 'org.example.formwright';
