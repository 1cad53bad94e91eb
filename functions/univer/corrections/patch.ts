/** A member that a correction needs. Were Univer to rename it, the correction would silently do nothing. */
export function required<Member>(owner: object, name: string): Member {
  const member = (owner as Record<string, Member | undefined>)[name];
  if (member !== undefined) return member;
  throw new Error(`Univer has no ${name} any more. Bring functions/univer/ in line with its new version.`);
}

/** Replaces methods of the engine's, each of which must be there. */
export function patch(owner: object, methods: object): void {
  for (const name of Object.keys(methods)) required(owner, name);
  Object.assign(owner, methods);
}
