// Turns the winner among Count fixed patterns into the positions that it flips: one OR gate a
// position. With no winner, zero comes out. Area grows with the patterns' total Hamming weight.
(* orbgrand_block = "patternMemories" *)
module orbgrand_pattern_rom #(
  parameter int Count     = 4,
  parameter int Positions = 8,
  // Bit p * Count + i: pattern i flips position p.
  parameter logic [Positions*Count-1:0] Flips = 32'h0f6d_0381
) (
  input  logic [Count-1:0]     grant_i,  // at most one bit set
  output logic [Positions-1:0] flips_o   // by sorted position
);

`ifdef SYNTHESIS
  for (genvar p = 0; p < Positions; p++) begin : g_position
    localparam logic [Count-1:0] Users = Flips[p*Count+:Count];

    if (Users == '0) begin : g_never
      assign flips_o[p] = 1'b0;
    end else begin : g_flipped
      assign flips_o[p] = (grant_i & Users) != '0;
    end
  end
`else
  // The same as one loop, which compiles far sooner and is skipped while no pattern wins.
  always @* begin
    flips_o = '0;
    if (grant_i != '0) for (int p = 0; p < Positions; p++) flips_o[p] = (grant_i & Flips[p*Count+:Count]) != '0;
  end
`endif

endmodule
