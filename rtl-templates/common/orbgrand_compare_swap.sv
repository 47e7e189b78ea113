// Count compare-and-swap units side by side. Each orders two entries by the key in their top bits; on
// a tie they stay where they are. Area grows with Count * Width, delay with log2(KeyWidth).
module orbgrand_compare_swap #(
  parameter int Count    = 4,
  parameter int KeyWidth = 7,
  parameter int Width    = 9,
  parameter bit KeepKeys = 1   // 0 gives zeros for keys that nothing reads
) (
  input  logic [Count*2*Width-1:0] pairs_i,  // {higher position, lower position} for each unit
  output logic [Count*2*Width-1:0] pairs_o   // {larger key, smaller key} for each unit
);

  // a > b as a tree, since Yosys makes a larger and slower subtractor of the operator. Each round
  // doubles the run of bits, from bit i upwards, that greater[i] and less[i] have looked at.
  function automatic logic exceeds(input logic [KeyWidth-1:0] a, input logic [KeyWidth-1:0] b);
    logic [KeyWidth-1:0] greater, less;
    greater = a & ~b;
    less    = ~a & b;
    for (int span = 1; span < KeyWidth; span = span * 2) begin
      greater = (greater >> span) | (~(less >> span) & greater);
      less    = (less >> span) | less;
    end
    exceeds = greater[0];
  endfunction

  localparam logic [Width-1:0] Kept = {{KeyWidth{KeepKeys}}, {Width - KeyWidth{1'b1}}};

  logic [Width-1:0] low, high;

  always @* begin
    for (int unit = 0; unit < Count; unit++) begin
      {high, low} = pairs_i[unit*2*Width+:2*Width];
      pairs_o[unit*2*Width+:2*Width] = {Kept, Kept} &
          (exceeds(low[Width-1-:KeyWidth], high[Width-1-:KeyWidth]) ? {low, high} : {high, low});
    end
  end

endmodule
