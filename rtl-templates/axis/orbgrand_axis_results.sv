// A queue for results that cannot wait. A frame reserves a place, and leaves its flag there, before it enters the
// decoder. Its result fills that place later; results come in the order of their frames. Area grows with Depth * Width.
module orbgrand_axis_results #(
  parameter int Width = 9,
  parameter int Depth = 4   // a power of two
) (
  input  logic             clk_i,      // rising edge
  input  logic             rst_ni,     // synchronous, active low; empties the queue
  output logic             room_o,     // a place is free
  input  logic             reserve_i,  // take it; only with room_o
  input  logic             flag_i,     // with reserve_i
  input  logic             write_i,    // fill the oldest place that is reserved
  input  logic [Width-1:0] data_i,     // with write_i
  output logic             valid_o,    // the oldest result is offered
  output logic             flag_o,     // its flag
  output logic [Width-1:0] data_o,     // its data
  input  logic             ready_i     // it is taken
);

  if (Depth == 1) begin : g_single
    // The output register is the one place.
    always_ff @(posedge clk_i) begin
      if (!rst_ni || (valid_o && ready_i)) begin
        {room_o, valid_o} <= 2'b10;
      end else begin
        if (reserve_i) room_o <= 1'b0;
        if (write_i) valid_o <= 1'b1;
      end
      if (reserve_i) flag_o <= flag_i;
      if (write_i) data_o <= data_i;
    end
  end else begin : g_queue
    localparam int LogDepth = $clog2(Depth);

    // A place is never read in the cycle in which it is written.
    (* no_rw_check *)
    logic [Width-1:0]  data_q[Depth];
    logic [Depth-1:0]  flags_q;
    // Counts modulo 2 * Depth, so that a full queue differs from an empty one.
    logic [LogDepth:0] reserved_q, written_q, read_q;
    logic              reads;

    assign room_o = (reserved_q ^ read_q) != {1'b1, LogDepth'(0)};
    assign reads  = written_q != read_q && (!valid_o || ready_i);

    always_ff @(posedge clk_i) begin
      if (!rst_ni) begin
        {reserved_q, written_q, read_q, valid_o} <= '0;
      end else begin
        if (reserve_i) reserved_q <= reserved_q + 1'b1;
        if (write_i) written_q <= written_q + 1'b1;
        if (reads) read_q <= read_q + 1'b1;
        valid_o <= reads || (valid_o && !ready_i);
      end
      if (reserve_i) flags_q[reserved_q[LogDepth-1:0]] <= flag_i;
      if (write_i) data_q[written_q[LogDepth-1:0]] <= data_i;
      if (reads) {flag_o, data_o} <= {flags_q[read_q[LogDepth-1:0]], data_q[read_q[LogDepth-1:0]]};
    end
  end

endmodule
