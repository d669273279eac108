/** The bundler gives the text of a file that is imported this way. */
declare module '*?raw' {
  const text: string;
  export default text;
}
