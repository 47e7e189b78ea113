import { type ReactNode, useEffect, useRef, useState } from 'react';

const NEAR_PX = 100;

/** While `lazy`, draws and updates its children only as long as they are on screen or about to be. */
export function WhenVisible({
  lazy,
  minHeight,
  children,
}: {
  lazy: boolean;
  minHeight: number;
  children: ReactNode;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [visible, setVisible] = useState(false);
  // React skips an element that it has already drawn.
  const shown = useRef<ReactNode>(null);
  if (visible || !lazy) shown.current = children;

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setVisible(entries[entries.length - 1].isIntersecting),
      { rootMargin: `${NEAR_PX}px` },
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} style={{ minHeight }}>
      {shown.current}
    </div>
  );
}
