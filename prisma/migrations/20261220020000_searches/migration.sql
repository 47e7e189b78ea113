CREATE TABLE "searches" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "sweep_id" TEXT,
    "ending" TEXT,

    CONSTRAINT "searches_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "searches_sweep_id_key" ON "searches"("sweep_id");

ALTER TABLE "searches" ADD CONSTRAINT "searches_id_fkey" FOREIGN KEY ("id") REFERENCES "jobs"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "searches" ADD CONSTRAINT "searches_sweep_id_fkey" FOREIGN KEY ("sweep_id") REFERENCES "sweeps"("id") ON DELETE CASCADE ON UPDATE CASCADE;
