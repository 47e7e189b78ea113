// Gathers the beats of a frame for a decoder that takes all N LLRs at once. The positions from Length up, and any
// that a short frame leaves out, are certain zeros. The next frame may begin in the cycle in which one is taken.
module orbgrand_axis_collect #(
  parameter int N           = 8,
  parameter int B           = 4,
  parameter int Length      = 7,
  parameter int LlrsPerBeat = 2,
  parameter int Beats       = 4
) (
  input  logic                                       clk_i,        // rising edge
  input  logic                                       rst_ni,       // synchronous, active low
  input  logic                                       valid_i,      // a beat is offered
  input  logic [LlrsPerBeat*B-1:0]                   beat_i,       // its LLRs, the earliest lowest
  input  logic [(Beats > 1 ? $clog2(Beats) : 1)-1:0] index_i,      // its place in the frame
  input  logic                                       last_i,       // the frame ends with it
  input  logic                                       misframed_i,  // with last_i; passed on
  output logic                                       ready_o,      // it is taken
  output logic                                       valid_o,      // a frame is offered
  output logic [N*B-1:0]                             llrs_o,       // LLR j at [j*B +: B]
  output logic                                       misframed_o,  // as its last beat said
  input  logic                                       ready_i       // it is taken
);

  localparam int IndexWidth = Beats > 1 ? $clog2(Beats) : 1;
  localparam int BeatBits   = LlrsPerBeat * B;

  localparam logic [B-1:0] Padding = {1'b0, {B - 1{1'b1}}};

  logic                      takes;
  logic [Beats*BeatBits-1:0] beats_q, unused_past_length;

  assign ready_o            = !valid_o || ready_i;
  assign takes              = valid_i && ready_o;
  assign unused_past_length = beats_q;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) valid_o <= 1'b0;
    else if (ready_o) valid_o <= valid_i && last_i;
    if (takes) misframed_o <= misframed_i;
    for (int k = 0; k < Beats; k++) begin
      if (takes && index_i == IndexWidth'(k)) beats_q[k*BeatBits+:BeatBits] <= beat_i;
      else if (takes && index_i == '0) beats_q[k*BeatBits+:BeatBits] <= {LlrsPerBeat{Padding}};
    end
  end

  if (Length == N) begin : g_whole
    assign llrs_o = beats_q;
  end else begin : g_padded
    assign llrs_o = {{N - Length{Padding}}, beats_q[Length*B-1:0]};
  end

endmodule
