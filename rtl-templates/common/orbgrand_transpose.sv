// H by columns. It is wiring only.
(* orbgrand_block = "hMemory" *)
module orbgrand_transpose #(
  parameter int N    = 8,
  parameter int Rows = 3
) (
  input  logic [Rows*N-1:0] rows_i,    // row r at [r*N +: N]
  output logic [N*Rows-1:0] columns_o  // column j at [j*Rows +: Rows]
);

  for (genvar j = 0; j < N; j++) begin : g_column
    logic [Rows-1:0] column;

    always @* begin
      for (int r = 0; r < Rows; r++) column[r] = rows_i[r*N+j];
    end

    assign columns_o[j*Rows+:Rows] = column;
  end

endmodule
