// A wide register with one enable, built from Words equal parts so that hierarchical synthesis
// maps only one of them.
module orbgrand_register_bank #(
  parameter int Words = 4,
  parameter int Width = 8
) (
  input  logic                   clk_i,  // rising edge
  input  logic                   en_i,   // load d_i
  input  logic [Words*Width-1:0] d_i,    // next value
  output logic [Words*Width-1:0] q_o     // stored value
);

  for (genvar w = 0; w < Words; w++) begin : g_word
    orbgrand_register #(.Width(Width)) u_word (
      .clk_i,
      .en_i,
      .d_i(d_i[w*Width+:Width]),
      .q_o(q_o[w*Width+:Width])
    );
  end

endmodule
