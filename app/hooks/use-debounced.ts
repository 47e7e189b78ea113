import { useEffect, useState } from 'react';

/** `text` as it was when it last stood still for `quietMs`. */
export function useDebounced(text: string, quietMs: number): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), quietMs);
    return () => clearTimeout(timer);
  }, [text, quietMs]);
  return settled;
}
