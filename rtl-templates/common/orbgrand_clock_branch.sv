// The clock of many registers that load only while en_i is set. Here it is a wire, and they keep their own
// enables. A flow with clock gates puts one in its place, so that an idle memory costs one gate, not one a row.
module orbgrand_clock_branch (
  input  logic clk_i,  // rising edge
  input  logic en_i,   // one of the registers may load in this cycle
  output logic clk_o   // their clock
);

  logic unused_without_gate;

  assign unused_without_gate = en_i;
  assign clk_o               = clk_i;

endmodule
