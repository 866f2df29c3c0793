export async function listedDefect(x){return undefined}
