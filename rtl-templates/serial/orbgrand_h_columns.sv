// The parity-check matrix by columns, with one write port and Ports read ports that take a cycle.
//
// As written it is an array, which FPGA tools put in block RAM, one copy a port. With ORBGRAND_CELLS defined it
// is a register for each column and a multiplexer for each port, so that hierarchical synthesis maps only one
// of each. The project's tests prove the two equivalent at small sizes.
(* orbgrand_block = "hMemory" *)
module orbgrand_h_columns #(
  parameter int N     = 8,
  parameter int Rows  = 3,
  parameter int Ports = 2
) (
  input  logic                       clk_i,        // rising edge
  input  logic                       we_i,         // write column_i at addr_i; never with read_i
  input  logic [$clog2(N)-1:0]       addr_i,       // column to write
  input  logic [Rows-1:0]            column_i,     // bit r is row r
  input  logic                       read_i,       // every port reads
  input  logic [Ports*$clog2(N)-1:0] positions_i,  // the column that each reads
  output logic [Ports*Rows-1:0]      columns_o     // those columns, from the next cycle until the next read
);

  localparam int LogN = $clog2(N);

`ifdef ORBGRAND_CELLS
  logic              clk_write;
  logic [N-1:0]      column_we;
  logic [N*Rows-1:0] columns;

  assign column_we = N'(we_i) << addr_i;

  orbgrand_clock_branch u_branch (
    .clk_i,
    .en_i (we_i),
    .clk_o(clk_write)
  );

  for (genvar j = 0; j < N; j++) begin : g_column
    (* orbgrand_memory = "hColumns" *)
    orbgrand_register #(.Width(Rows)) u_column (
      .clk_i(clk_write),
      .en_i (column_we[j]),
      .d_i  (column_i),
      .q_o  (columns[j*Rows+:Rows])
    );
  end

  for (genvar p = 0; p < Ports; p++) begin : g_port
    logic [Rows-1:0] column;

    orbgrand_word_mux #(.Count(N), .Width(Rows), .IndexWidth(LogN)) u_fetch (
      .words_i(columns),
      .index_i(positions_i[p*LogN+:LogN]),
      .word_o (column)
    );

    orbgrand_register #(.Width(Rows)) u_read (
      .clk_i,
      .en_i(read_i),
      .d_i (column),
      .q_o (columns_o[p*Rows+:Rows])
    );
  end
`else
  (* no_rw_check *)
  logic [Rows-1:0] columns_q[N];

  always_ff @(posedge clk_i) begin
    if (we_i) columns_q[addr_i] <= column_i;
    for (int p = 0; p < Ports; p++) begin
      if (read_i) columns_o[p*Rows+:Rows] <= columns_q[positions_i[p*LogN+:LogN]];
    end
  end
`endif

endmodule
