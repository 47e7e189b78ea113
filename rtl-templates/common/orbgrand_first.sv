// Keeps the lowest set bit of a short word; nothing comes out unless it is enabled.
(* orbgrand_merged *)
module orbgrand_first #(
  parameter int Width = 8
) (
  input  logic             en_i,       // no earlier group has a request
  input  logic [Width-1:0] request_i,  // bit 0 has priority
  output logic [Width-1:0] grant_o     // at most one bit set
);

  always @* begin
    for (int i = 0; i < Width; i++) begin
      grant_o[i] = en_i && request_i[i] && (request_i & ((Width'(1) << i) - Width'(1))) == '0;
    end
  end

endmodule
