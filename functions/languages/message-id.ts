/**
 * A short key for an English text (FNV-1a), so that each language's table needn't repeat the English. The build
 * refuses two texts with one key.
 */
export function messageId(english: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < english.length; i++) hash = Math.imul(hash ^ english.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
