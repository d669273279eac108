export function isStudioForm(path: string): boolean {
  return /\.4fd$/i.test(path);
}
