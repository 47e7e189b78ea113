// Walks through the schedule, Lanes patterns a step. It rests on the first step, and returns there in any
// cycle without next_i. The ROM is read one step ahead, into a register. Its address comes from a
// register too, so a block RAM can hold it.
(* orbgrand_block = "patternMemories" *)
module orbgrand_stepper #(
  parameter int Steps = 4,
  parameter int Width = 8   // the bits of one step's patterns
) (
  input  logic             clk_i,       // rising edge
  input  logic             rst_ni,      // synchronous, active low
  input  logic             next_i,      // go on to the next step; never with last_o
  output logic [Width-1:0] patterns_o,  // those of the present step, the earliest lowest
  output logic             last_o       // it is the last
);

  localparam int StepWidth = $clog2(Steps + 1);
  localparam int AddrWidth = Steps > 1 ? $clog2(Steps) : 1;

  logic [StepWidth-1:0] ahead_q;  // the step after the present one, counted from 0
  logic [Width-1:0]     first, ahead;
  logic                 goes_on;

  orbgrand_schedule u_schedule (
    .step_i    (ahead_q[AddrWidth-1:0]),
    .patterns_o(ahead),
    .first_o   (first)
  );

  assign goes_on = next_i && rst_ni;
  assign last_o  = ahead_q == StepWidth'(Steps);

  always_ff @(posedge clk_i) begin
    ahead_q <= goes_on ? ahead_q + StepWidth'(1) : StepWidth'(1);
  end

  orbgrand_register #(.Width(Width)) u_patterns (
    .clk_i,
    .en_i(next_i || !rst_ni || ahead_q != StepWidth'(1)),
    .d_i (goes_on ? ahead : first),
    .q_o (patterns_o)
  );

endmodule
