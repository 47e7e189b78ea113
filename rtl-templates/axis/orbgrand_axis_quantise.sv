// From two's complement to the decoder's sign and magnitude. Magnitudes saturate at 2^(B-1) - 1, and zero is positive.
module orbgrand_axis_quantise #(
  parameter int Count = 2,
  parameter int Width = 8,  // at least B
  parameter int B     = 4
) (
  input  logic [Count*Width-1:0] values_i,  // value i at [i*Width +: Width]
  output logic [Count*B-1:0]     llrs_o     // LLR i at [i*B +: B], sign on top
);

  for (genvar i = 0; i < Count; i++) begin : g_lane
    // The magnitude has all Width bits, so the most negative value has one too.
    logic [Width-1:0] value, magnitude;

    assign value          = values_i[i*Width+:Width];
    assign magnitude      = value[Width-1] ? -value : value;
    assign llrs_o[i*B+:B] = {value[Width-1], magnitude[B-2:0] | {B - 1{magnitude[Width-1:B-1] != '0}}};
  end

endmodule
