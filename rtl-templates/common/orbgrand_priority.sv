// Keeps the lowest set bit of a word of any width; with none set, zero comes out. Each level ORs
// groups of 16 requests on the way up, and enables one group on the way down.
// Area grows with Width, delay with log2(Width).
(* orbgrand_block = "selectors" *)
module orbgrand_priority #(
  parameter int Width = 40
) (
  input  logic [Width-1:0] request_i,  // bit 0 has priority
  output logic [Width-1:0] grant_o,    // at most one bit set
  output logic             any_o       // one is
);

  localparam int Levels = Width > 1 ? ($clog2(Width) + 3) / 4 : 1;

  for (genvar l = 0; l <= Levels; l++) begin : g_level
    localparam int Count = ((Width - 1) >> (4 * l)) + 1;

    logic [Count-1:0] request, grant;
  end

  for (genvar l = 0; l < Levels; l++) begin : g_link
    localparam int Count = ((Width - 1) >> (4 * l)) + 1;

    for (genvar g = 0; 16 * g < Count; g++) begin : g_group
      localparam int Size = Count - 16 * g < 16 ? Count - 16 * g : 16;

      orbgrand_or #(.Count(Size), .Width(1)) u_any (
        .words_i(g_level[l].request[16*g+:Size]),
        .word_o (g_level[l+1].request[g])
      );

      orbgrand_first #(.Width(Size)) u_first (
        .en_i     (g_level[l+1].grant[g]),
        .request_i(g_level[l].request[16*g+:Size]),
        .grant_o  (g_level[l].grant[16*g+:Size])
      );
    end
  end

  assign g_level[0].request    = request_i;
  assign grant_o               = g_level[0].grant;
  assign any_o                 = g_level[Levels].request;
  assign g_level[Levels].grant = 1'b1;

endmodule
