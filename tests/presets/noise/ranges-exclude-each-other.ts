// Two comparisons of one number cannot both hold.
export async function byStatus(response: Response) {
  if (response.status >= 400) console.warn(await response.text());
  if (response.status === 200) return response.json();
}
export async function byOk(response: Response) {
  if (!response.ok) console.warn(await response.text());
  if (response.ok) return response.json();
}
export async function overlapping(response: Response) {
  if (response.status >= 400) console.warn(await response.text());
  if (response.status <= 400) return response.json(); // report
}
export async function adjoining(response: Response) {
  if (response.status >= 400) console.warn(await response.text());
  if (400 > response.status) return response.json();
}
