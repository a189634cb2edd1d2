import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { drawPage, FRAME } from "../../../render/draw.ts";
import type { PageView } from "../../api.ts";
import { art } from "../store.ts";
import { Icon } from "./parts.tsx";
import { useSize } from "./size.ts";

/** Later pages wait until they are scrolled to. */
const PAGES_DRAWN_AT_ONCE = 4;

function BoxCanvas({ page, choice, eager }: { page: PageView; choice: number; eager: boolean }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [wanted, setWanted] = useState(eager);
  const scale = Math.round(useSize(canvas, "clientWidth") * devicePixelRatio) / FRAME.width;

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setWanted(eager || entries.some((entry) => entry.isIntersecting)),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, [eager]);

  // The picture is finished before it touches the canvas, and both happen before the paint: nothing flickers.
  useLayoutEffect(() => {
    if (!canvas.current || !wanted || scale === 0) return;
    const { width, height, data } = drawPage(page, { art: art.value, scale, choice });
    Object.assign(canvas.current, { width, height });
    canvas.current.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  }, [JSON.stringify(page), art.value, scale, choice, wanted]);

  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={page.text}
      style={{ aspectRatio: `${FRAME.width} / ${FRAME.height}` }}
    />
  );
}

/** Every box of a message, with the lines that overflow named. */
export function Boxes({ pages, choice = 0 }: { pages: readonly PageView[]; choice?: number }): JSX.Element {
  return (
    <div class="boxes">
      {pages.map((page, index) => (
        <figure key={index}>
          <BoxCanvas
            page={page}
            choice={page.cursors.length > 0 ? choice : 0}
            eager={index < PAGES_DRAWN_AT_ONCE}
          />
          {pages.length > 1 && <span class="page-number">{`${index + 1}/${pages.length}`}</span>}
          {page.lines.map(
            ({ overflow }, line) =>
              overflow > 0 && (
                <p key={line} class="overflow">
                  <Icon name="warning" /> Line {line + 1} is {overflow} px too wide
                </p>
              ),
          )}
        </figure>
      ))}
    </div>
  );
}
