declare module "*.clsc?raw" {
  const text: string;
  export default text;
}
