// The parity-check matrix, in registers: written a row at a time, and read all at once.
// A write past the last row is ignored.
(* orbgrand_block = "hMemory" *)
module orbgrand_h_memory #(
  parameter int N    = 8,
  parameter int Rows = 3
) (
  input  logic                                     clk_i,   // rising edge
  input  logic                                     we_i,    // write row_i at addr_i
  input  logic [(Rows > 1 ? $clog2(Rows) : 1)-1:0] addr_i,  // row to write
  input  logic [N-1:0]                             row_i,   // bit j is column j
  output logic [Rows*N-1:0]                        h_o      // row r at [r*N +: N]
);

  logic            clk_write;
  logic [Rows-1:0] row_we;

  assign row_we = Rows'(we_i) << addr_i;

  orbgrand_clock_branch u_branch (
    .clk_i,
    .en_i (we_i),
    .clk_o(clk_write)
  );

  for (genvar r = 0; r < Rows; r++) begin : g_row
    (* orbgrand_memory = "h" *)
    orbgrand_register #(.Width(N)) u_h_row (
      .clk_i(clk_write),
      .en_i (row_we[r]),
      .d_i  (row_i),
      .q_o  (h_o[r*N+:N])
    );
  end

endmodule
