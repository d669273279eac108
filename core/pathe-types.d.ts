// pathe runs anywhere but borrows its types from Node's, which core and the renderer do not load.
declare module 'node:path' {
  const path: {
    basename: (path: string, suffix?: string) => string;
    dirname: (path: string) => string;
    extname: (path: string) => string;
    isAbsolute: (path: string) => boolean;
    join: (...paths: string[]) => string;
    normalize: (path: string) => string;
    relative: (from: string, to: string) => string;
  };
  export default path;
}
