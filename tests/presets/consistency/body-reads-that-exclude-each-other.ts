// Two reads of a body, of which one run can reach only one.
export async function byStatus(response: Response) {
  if (response.status === 400) {
    const body = (await response.json()) as { code?: string };
    if (body.code) throw new Error(body.code);
  }
  if (!response.ok) throw new Error("failed");
  return response.json();
}

export async function byOk(response: Response) {
  if (!response.ok) console.error(await response.text());
  if (response.status === 200) return response.json();
}

export async function bothGood(response: Response) {
  if (response.status === 201) console.log(await response.text());
  if (!response.ok) throw new Error("failed");
  return response.json(); // report
}

export async function inRetries(url: string) {
  let response: Response | undefined;
  for (let attempt = 0; attempt < 3; attempt++) {
    response = await fetch(url);
    if (response.ok) break;
    console.warn(await response.text());
  }
  if (!response?.ok) throw new Error("failed");
  return response.json();
}

export async function inCatch(response: Response) {
  try {
    if (!response.ok) throw new Error("failed");
    return await response.json();
  } catch (error) {
    if (!response.ok) console.error(await response.text());
    throw error;
  }
}

export async function notedInConstant(response: Response) {
  const error = response.ok ? null : new Error(await response.text());
  if (error) throw error;
  return response.json();
}

export async function notedInVariable(response: Response) {
  let problem: string | undefined;
  if (!response.ok) problem = await response.text();
  if (problem !== undefined) throw new Error(problem);
  return response.json();
}

export async function notedAndIgnored(response: Response) {
  let problem: string | undefined;
  if (!response.ok) problem = await response.text();
  if (problem !== undefined) return response.json(); // report
}

export async function byMediaType(request: Request) {
  const type = request.headers.get("content-type");
  let body: unknown;
  if (type?.includes("application/json")) body = await request.json();
  if (type?.includes("multipart/form-data")) body = await request.formData();
  return body;
}
