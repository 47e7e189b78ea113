-- Until now no design was gated. A stored grid says so, or it would name other points than those of its sweep.
UPDATE "sweeps" SET "grids" = (
  SELECT json_agg('{"clockGating": "off"}'::jsonb || "grid"::jsonb ORDER BY "place")
  FROM json_array_elements("grids") WITH ORDINALITY AS "stored"("grid", "place")
)
WHERE json_array_length("grids") > 0;
