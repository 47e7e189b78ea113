// Finds the natural position of each bit that one pattern flips, and adds up the columns of H that are at hand.
//
// A pattern is a list of Weight sorted positions, the highest first. Entry e stays below Reach[e], so each has
// a narrower field and a smaller multiplexer than the one before. After the first, an entry is its position
// plus one, or 0 where the pattern has no more. The columns of the first Far entries are left to the caller,
// who fetches them by natural position. The others lie among the Near that are kept in sorted order.
(* orbgrand_block = "syndromeLogic" *)
module orbgrand_locate #(
  parameter int N            = 8,
  parameter int Rows         = 3,
  parameter int Positions    = 8,
  parameter int Weight       = 2,
  parameter int Far          = 1,
  parameter int Near         = 2,
  parameter int PatternWidth = 5,
  // 32 bits for each entry: its reach, and the bit at which its field ends.
  parameter logic [Weight*32-1:0] Reach    = {32'd2, 32'd8},
  parameter logic [Weight*32-1:0] FieldEnd = {32'd5, 32'd3}
) (
  input  logic [PatternWidth-1:0]         pattern_i,  // entry 0 lowest
  input  logic [Positions*$clog2(N)-1:0]  order_i,    // natural position by sorted position
  input  logic [(1+Near)*Rows-1:0]        terms_i,    // the syndrome, then the first columns in sorted order
  output logic [Weight*(1+$clog2(N))-1:0] flips_o,    // {whether each entry is used, its natural position}
  output logic [Rows-1:0]                 rest_o      // what the far columns must add up to
);

  localparam int LogN = $clog2(N);

  localparam logic [Weight*32+31:0] FieldStart = {FieldEnd, 32'd0};

  logic [Weight-1:0]      used;
  logic [Weight*LogN-1:0] positions;
  logic [Weight*Rows-1:0] columns;

  for (genvar e = 0; e < Weight; e++) begin : g_entry
    localparam int Count = Reach[e*32+:32];
    localparam int Start = FieldStart[e*32+:32];
    localparam int Bits  = FieldEnd[e*32+:32] - Start;
    localparam int First = e > 0 ? 1 : 0;

    logic [Bits-1:0] field;

    assign field   = pattern_i[Start+:Bits];
    assign used[e] = e == 0 || field != '0;

    orbgrand_word_mux #(.Count(Count), .Width(LogN), .IndexWidth(Bits), .First(First)) u_position (
      .words_i(order_i[0+:Count*LogN]),
      .index_i(field),
      .word_o (positions[e*LogN+:LogN])
    );

    if (e < Far) begin : g_far
      assign columns[e*Rows+:Rows] = '0;
    end else begin : g_near
      orbgrand_word_mux #(.Count(Count), .Width(Rows), .IndexWidth(Bits), .First(First)) u_column (
        .words_i(terms_i[Rows+:Count*Rows]),
        .index_i(field),
        .word_o (columns[e*Rows+:Rows])
      );
    end
  end

  assign flips_o = {used, positions};

  always @* begin
    rest_o = terms_i[0+:Rows];
    for (int e = 0; e < Weight; e++) rest_o = rest_o ^ columns[e*Rows+:Rows];
  end

endmodule
