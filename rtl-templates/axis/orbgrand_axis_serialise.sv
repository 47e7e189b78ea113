// Feeds a decoder that takes one LLR a cycle, N to a frame. The positions from Length up, and any that a short frame
// leaves out, are certain zeros. A beat stays on offer until its last LLR is taken.
module orbgrand_axis_serialise #(
  parameter int N           = 8,
  parameter int B           = 4,
  parameter int Length      = 7,
  parameter int LlrsPerBeat = 2
) (
  input  logic                     clk_i,        // rising edge
  input  logic                     rst_ni,       // synchronous, active low
  input  logic                     valid_i,      // a beat is offered
  input  logic [LlrsPerBeat*B-1:0] beat_i,       // its LLRs, the earliest lowest
  input  logic                     last_i,       // the frame ends with it
  input  logic                     misframed_i,  // with last_i; passed on
  output logic                     ready_o,      // it is taken
  output logic                     valid_o,      // an LLR is offered
  output logic [B-1:0]             llr_o,        // that LLR
  output logic                     last_o,       // it is the frame's Nth
  output logic                     misframed_o,  // with last_o: as the frame's last beat said
  input  logic                     ready_i       // it is taken
);

  localparam int LogN = $clog2(N);

  localparam logic [B-1:0] Padding = {1'b0, {B - 1{1'b1}}};

  logic            padding_q, misframed_q, ends_beat;
  logic [LogN-1:0] position_q, lane;

  assign lane        = position_q & LogN'(LlrsPerBeat - 1);
  assign ends_beat   = lane == LogN'(LlrsPerBeat - 1) || position_q == LogN'(Length - 1);
  assign ready_o     = ready_i && ends_beat && !padding_q;
  assign valid_o     = valid_i || padding_q;
  assign llr_o       = padding_q ? Padding : beat_i[lane*B+:B];
  assign last_o      = position_q == '1;
  assign misframed_o = padding_q ? misframed_q : misframed_i;

  always_ff @(posedge clk_i) begin
    misframed_q <= misframed_o;
    if (!rst_ni) begin
      padding_q  <= 1'b0;
      position_q <= '0;
    end else if (valid_o && ready_i) begin
      padding_q  <= (padding_q || (ends_beat && last_i)) && !last_o;
      position_q <= position_q + LogN'(1);
    end
  end

endmodule
