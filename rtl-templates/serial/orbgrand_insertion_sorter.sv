// Keeps the Places least reliable positions of a frame in order, as they arrive. A new one goes before the
// first with a larger key, so equal keys keep their order. The first Near places hold their column of H too.
// Area grows with Places * (KeyWidth + log2(N)) + Near * Rows.
(* orbgrand_block = "sorter" *)
module orbgrand_insertion_sorter #(
  parameter int N        = 8,
  parameter int KeyWidth = 3,
  parameter int Rows     = 3,
  parameter int Places   = 8,
  parameter int Near     = 2
) (
  input  logic                        clk_i,       // rising edge
  input  logic                        en_i,        // a position arrives
  input  logic [KeyWidth-1:0]         key_i,       // its magnitude
  input  logic [$clog2(N)-1:0]        position_i,  // which it is, and so how many came before it
  input  logic [Rows-1:0]             column_i,    // its column of H
  output logic [Places*$clog2(N)-1:0] order_o,     // natural position by place
  output logic [Places*Rows-1:0]      columns_o    // column by place; zero from Near upwards
);

  localparam int LogN = $clog2(N);

  // Bit p + 1: place p holds a position of this frame. Nothing needs clearing between frames.
  logic [Places:0] filled;

  assign filled = {~({Places{1'b1}} << position_i), 1'b1};

  for (genvar p = 0; p < Places; p++) begin : g_place
    localparam int Width = KeyWidth + LogN + (p < Near ? Rows : 0);

    logic [Width-1:0] entry, lower;
    logic             yields, lower_yields;

    if (p == 0) begin : g_first
      assign {lower_yields, lower} = '0;
    end else begin : g_later
      assign {lower_yields, lower} = {g_place[p-1].yields, g_place[p-1].entry[Width-1:0]};
    end

    orbgrand_sorter_place #(.KeyWidth(KeyWidth), .Width(Width)) u_place (
      .clk_i,
      .en_i          (en_i && filled[p]),
      .filled_i      (filled[p+1]),
      .new_i         (Width'({column_i, position_i, key_i})),
      .lower_i       (lower),
      .lower_yields_i(lower_yields),
      .yields_o      (yields),
      .entry_o       (entry)
    );

    assign order_o[p*LogN+:LogN] = entry[KeyWidth+:LogN];

    if (p < Near) begin : g_near
      assign columns_o[p*Rows+:Rows] = entry[Width-1-:Rows];
    end else begin : g_far
      assign columns_o[p*Rows+:Rows] = '0;
    end
  end

  logic [KeyWidth:0] unused_last;

  assign unused_last = {g_place[Places-1].yields, g_place[Places-1].entry[KeyWidth-1:0]};

endmodule
