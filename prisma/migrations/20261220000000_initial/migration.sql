CREATE TABLE "installation" (
    "id" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "installation_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "jobs" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'queued',
    "priority" INTEGER NOT NULL DEFAULT 1,
    "estimated_seconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "input" JSON,
    "result" JSON,
    "progress" DOUBLE PRECISION,
    "error" TEXT,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "interruptions" INTEGER NOT NULL DEFAULT 0,
    "worker_id" TEXT,
    "lease_renewed_at" TIMESTAMPTZ(3),
    "dispatched" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "jobs_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "points" (
    "id" TEXT NOT NULL,
    "parameters" JSONB NOT NULL,
    "synthesis_only" BOOLEAN NOT NULL,
    "step" TEXT,
    "steps" JSONB NOT NULL DEFAULT '[]',
    "metrics" JSONB,
    "frames" INTEGER,
    "mismatches" INTEGER,
    "flow_version" INTEGER,
    "evaluation" JSON,

    CONSTRAINT "points_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "sweeps" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "grids" JSON NOT NULL,
    "synthesis_only" BOOLEAN NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sweeps_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "sweep_points" (
    "sweep_id" TEXT NOT NULL,
    "point_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "cancelled" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "sweep_points_pkey" PRIMARY KEY ("sweep_id", "point_id")
);

CREATE TABLE "log_chunks" (
    "id" SERIAL NOT NULL,
    "job_id" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "log_chunks_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "blobs" (
    "hash" TEXT NOT NULL,
    "bytes" INTEGER NOT NULL,
    "gzipped" BYTEA NOT NULL,
    "used_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "blobs_pkey" PRIMARY KEY ("hash")
);

CREATE TABLE "artifacts" (
    "job_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "artifacts_pkey" PRIMARY KEY ("job_id", "name")
);

CREATE TABLE "cache_entries" (
    "key" TEXT NOT NULL,
    "gzipped" BYTEA NOT NULL,
    "used_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "cache_entries_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "codes" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "n" INTEGER NOT NULL,
    "k" INTEGER NOT NULL,
    "rows" INTEGER NOT NULL,
    "source" TEXT NOT NULL,
    "parity_check" JSON NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "codes_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "technologies" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "voltage_v" DOUBLE PRECISION NOT NULL,
    "cell_count" INTEGER NOT NULL,
    "file_names" JSONB NOT NULL,
    "dont_use" JSONB NOT NULL,
    "library" JSON NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "technologies_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "workers" (
    "id" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "cores" INTEGER NOT NULL,
    "memory_gb" DOUBLE PRECISION NOT NULL,
    "slots" INTEGER NOT NULL,
    "tools" JSONB NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "seen_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "workers_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "jobs_key_key" ON "jobs"("key");
CREATE INDEX "jobs_status_kind_priority_serial_idx" ON "jobs"("status", "kind", "priority", "serial");
CREATE INDEX "jobs_kind_serial_idx" ON "jobs"("kind", "serial");
CREATE INDEX "jobs_finished_at_idx" ON "jobs"("finished_at");
CREATE INDEX "sweep_points_sweep_id_position_idx" ON "sweep_points"("sweep_id", "position");
CREATE INDEX "sweep_points_point_id_idx" ON "sweep_points"("point_id");
CREATE INDEX "log_chunks_job_id_id_idx" ON "log_chunks"("job_id", "id");
CREATE INDEX "artifacts_hash_idx" ON "artifacts"("hash");

ALTER TABLE "points" ADD CONSTRAINT "points_id_fkey" FOREIGN KEY ("id") REFERENCES "jobs"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "sweep_points" ADD CONSTRAINT "sweep_points_sweep_id_fkey" FOREIGN KEY ("sweep_id") REFERENCES "sweeps"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "sweep_points" ADD CONSTRAINT "sweep_points_point_id_fkey" FOREIGN KEY ("point_id") REFERENCES "points"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "log_chunks" ADD CONSTRAINT "log_chunks_job_id_fkey" FOREIGN KEY ("job_id") REFERENCES "jobs"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "artifacts" ADD CONSTRAINT "artifacts_job_id_fkey" FOREIGN KEY ("job_id") REFERENCES "jobs"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "artifacts" ADD CONSTRAINT "artifacts_hash_fkey" FOREIGN KEY ("hash") REFERENCES "blobs"("hash") ON DELETE RESTRICT ON UPDATE CASCADE;
