// The programmable decoder behind the ports that orbgrand_axis expects of every architecture.
// After reset it copies the schedule into the pattern memories, which takes QMax cycles.
module orbgrand_axis_core #(
  parameter int N      = 8,
  parameter int B      = 4,
  parameter int HWords = 3,
  parameter int HWidth = 8,
  parameter int QMax   = 8
) (
  input  logic                                         clk_i,      // rising edge
  input  logic                                         rst_ni,     // synchronous, active low
  output logic                                         loaded_o,   // every memory but H is written
  input  logic                                         h_we_i,     // write a row of H
  input  logic [(HWords > 1 ? $clog2(HWords) : 1)-1:0] h_addr_i,   // which
  input  logic [HWidth-1:0]                            h_word_i,   // its bits
  input  logic                                         valid_i,    // a frame is offered
  input  logic [N*B-1:0]                               llr_i,      // LLR j at [j*B +: B], sign on top
  output logic                                         ready_o,    // it is taken
  output logic                                         valid_o,    // a frame leaves
  output logic                                         found_o,    // it was decoded
  output logic [N-1:0]                                 codeword_o  // counts only with found_o
);

  localparam int AddrWidth = QMax > 1 ? $clog2(QMax) : 1;

  logic                 pattern_we;
  logic [AddrWidth-1:0] pattern_next, pattern_addr;
  logic [N-1:0]         pattern;

  assign ready_o = 1'b1;

  orbgrand_axis_loader #(.Count(QMax)) u_pattern_loader (
    .clk_i,
    .rst_ni,
    .next_o(pattern_next),
    .we_o  (pattern_we),
    .addr_o(pattern_addr),
    .done_o(loaded_o)
  );

  orbgrand_axis_patterns_rom u_patterns_rom (
    .clk_i,
    .addr_i(pattern_next),
    .word_o(pattern)
  );

  orbgrand_decoder u_decoder (
    .clk_i,
    .rst_ni,
    .h_we_i,
    .h_addr_i,
    .h_row_i       (h_word_i),
    .pattern_we_i  (pattern_we),
    .pattern_addr_i(pattern_addr),
    .pattern_i     (pattern),
    .valid_i,
    .llr_i,
    .valid_o,
    .found_o,
    .codeword_o
  );

endmodule
