import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** An element's width or height, known before the first paint and kept up to date. */
export function useSize(ref: RefObject<Element | null>, side: "clientWidth" | "clientHeight"): number {
  const [size, setSize] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => setSize(element[side]));
    observer.observe(element);
    setSize(element[side]);
    return () => observer.disconnect();
  }, [ref, side]);
  return size;
}
