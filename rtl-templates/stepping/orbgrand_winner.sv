// Tries the patterns of one step side by side. The lowest lane that gives a codeword wins.
// Area grows with Lanes * Far * Rows, delay with log2(Lanes).
(* orbgrand_block = "selectors" *)
module orbgrand_winner #(
  parameter int N      = 8,
  parameter int Rows   = 3,
  parameter int Lanes  = 2,
  parameter int Weight = 2,
  parameter int Far    = 1
) (
  input  logic [Lanes*Weight*(1+$clog2(N))-1:0] flips_i,    // by lane, from orbgrand_locate
  input  logic [Lanes*Rows-1:0]                 rests_i,    // likewise
  input  logic [Lanes*Far*Rows-1:0]             columns_i,  // by lane, the columns of its far entries
  output logic                                  hit_o,      // a lane gives a codeword
  output logic [Weight*(1+$clog2(N))-1:0]       flips_o     // the winner's, or zero
);

  localparam int FlipsWidth = Weight * (1 + $clog2(N));

  logic [Lanes-1:0] match, grant;

  for (genvar l = 0; l < Lanes; l++) begin : g_lane
    orbgrand_trial #(.Rows(Rows), .Far(Far)) u_trial (
      .rest_i   (rests_i[l*Rows+:Rows]),
      .used_i   (flips_i[(l+1)*FlipsWidth-Weight+:Far]),
      .columns_i(columns_i[l*Far*Rows+:Far*Rows]),
      .match_o  (match[l])
    );
  end

  orbgrand_priority #(.Width(Lanes)) u_priority (
    .request_i(match),
    .grant_o  (grant),
    .any_o    (hit_o)
  );

  orbgrand_and_or #(.Count(Lanes), .Width(FlipsWidth)) u_flips (
    .select_i(grant),
    .words_i (flips_i),
    .word_o  (flips_o)
  );

endmodule
