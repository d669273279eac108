export function isRemote(name: string): boolean {
  return /^(https?|ftp):\/\//i.test(name);
}

/** The host and port that an address reaches, which is what the user is asked about. */
export function serverOf(url: string): string {
  const authority = /^[a-z]+:\/\/([^/\\?#]*)/i.exec(url)?.[1] ?? '';
  return authority.slice(authority.lastIndexOf('@') + 1).toLowerCase();
}
