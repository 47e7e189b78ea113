// One place of the insertion sorter. It yields to a new entry with a smaller key, and then takes what the place
// below it gives up, or else the new entry itself.
(* orbgrand_merged *)
module orbgrand_sorter_place #(
  parameter int KeyWidth = 3,
  parameter int Width    = 6
) (
  input  logic             clk_i,           // rising edge
  input  logic             en_i,            // an entry arrives, and the places below are filled
  input  logic             filled_i,        // this one is
  input  logic [Width-1:0] new_i,           // the new entry, with its key lowest
  input  logic [Width-1:0] lower_i,         // the entry of the place below
  input  logic             lower_yields_i,  // that place yields
  output logic             yields_o,        // this one does
  output logic [Width-1:0] entry_o          // its entry
);

  logic smaller;

  // A chain of majority gates, which is half the size of what Yosys makes of the operator.
  always @* begin
    smaller = 1'b0;
    for (int i = 0; i < KeyWidth; i++) smaller = (!new_i[i] && entry_o[i]) || (smaller && (!new_i[i] || entry_o[i]));
  end

  assign yields_o = !filled_i || smaller;

  always_ff @(posedge clk_i) begin
    if (en_i && yields_o) entry_o <= lower_yields_i ? lower_i : new_i;
  end

endmodule
