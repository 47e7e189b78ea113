// Numbers the beats of a frame. A frame ends at last_i or after Beats beats, whichever comes first, and is misframed
// unless both do at once. The beats from there up to a late last_i are dropped.
module orbgrand_axis_framer #(
  parameter int Beats = 4
) (
  input  logic                                       clk_i,        // rising edge
  input  logic                                       rst_ni,       // synchronous, active low
  input  logic                                       valid_i,      // a beat is offered
  input  logic                                       last_i,       // the sender ends its frame with it
  output logic                                       ready_o,      // it is taken
  output logic                                       valid_o,      // it is offered on
  output logic [(Beats > 1 ? $clog2(Beats) : 1)-1:0] index_o,      // its place in the frame
  output logic                                       last_o,       // the frame ends with it
  output logic                                       misframed_o,  // with last_o: last_i is early or late
  input  logic                                       ready_i       // the receiver takes it
);

  localparam int IndexWidth = Beats > 1 ? $clog2(Beats) : 1;

  logic dropping_q, is_due;

  assign is_due      = index_o == IndexWidth'(Beats - 1);
  assign ready_o     = dropping_q || ready_i;
  assign valid_o     = valid_i && !dropping_q;
  assign last_o      = last_i || is_due;
  assign misframed_o = last_i != is_due;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      dropping_q <= 1'b0;
      index_o    <= '0;
    end else if (valid_i && ready_o) begin
      dropping_q <= (dropping_q || is_due) && !last_i;
      index_o    <= dropping_q || last_o ? '0 : index_o + IndexWidth'(1);
    end
  end

endmodule
