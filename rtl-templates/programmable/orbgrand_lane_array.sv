// A stage's pattern memory, parallel syndromes and priority selector. The lowest address that gives a
// codeword wins; with no hit the last lane's word comes out. Area grows with Lanes * Rows * N, delay
// with log2(Lanes) + log2(N).
//
// This is the only module with two bodies. Synthesis gets a binary tree of lane instances, so that it
// maps one lane and multiplies. Simulators get a loop, which compiles in seconds where thousands of
// instances take many minutes. The project's tests prove the two equivalent at small sizes.
module orbgrand_lane_array #(
  parameter int N     = 8,
  parameter int Rows  = 3,
  parameter int Lanes = 4
) (
  input  logic                                       clk_i,      // rising edge
  input  logic                                       we_i,       // store pattern_i at addr_i
  input  logic [(Lanes > 1 ? $clog2(Lanes) : 1)-1:0] addr_i,     // below Lanes
  input  logic [N-1:0]                               pattern_i,  // bit 0 is the least reliable position
  input  logic [N-1:0]                               hard_i,     // hard decision in sorted order
  input  logic [Rows*N-1:0]                          h_i,        // H with its columns in sorted order
  output logic                                       hit_o,      // word_o is a codeword
  output logic [N-1:0]                               word_o      // the paper's z
);

`ifdef SYNTHESIS
  localparam bit Instances = 1;
`else
  localparam bit Instances = 0;
`endif

  if (Lanes == 1) begin : g_single
    logic unused_addr;

    assign unused_addr = addr_i[0];

    orbgrand_lane #(.N(N), .Rows(Rows)) u_lane (
      .clk_i,
      .we_i,
      .pattern_i,
      .hard_i,
      .h_i,
      .hit_o,
      .word_o
    );
  end else if (Instances) begin : g_tree
    // The top address bit chooses between a power of two of lanes and the rest.
    localparam int TopBit      = $clog2(Lanes) - 1;
    localparam int First       = 1 << TopBit;
    localparam int Second      = Lanes - First;
    localparam int FirstWidth  = First > 1 ? $clog2(First) : 1;
    localparam int SecondWidth = Second > 1 ? $clog2(Second) : 1;

    logic         first_hit, second_hit;
    logic [N-1:0] first_word, second_word;

    orbgrand_lane_array #(.N(N), .Rows(Rows), .Lanes(First)) u_first (
      .clk_i,
      .we_i  (we_i && !addr_i[TopBit]),
      .addr_i(addr_i[FirstWidth-1:0]),
      .pattern_i,
      .hard_i,
      .h_i,
      .hit_o (first_hit),
      .word_o(first_word)
    );

    orbgrand_lane_array #(.N(N), .Rows(Rows), .Lanes(Second)) u_second (
      .clk_i,
      .we_i  (we_i && addr_i[TopBit]),
      .addr_i(addr_i[SecondWidth-1:0]),
      .pattern_i,
      .hard_i,
      .h_i,
      .hit_o (second_hit),
      .word_o(second_word)
    );

    orbgrand_select #(.Width(N)) u_select (
      .first_hit_i  (first_hit),
      .first_word_i (first_word),
      .second_hit_i (second_hit),
      .second_word_i(second_word),
      .hit_o,
      .word_o
    );
  end else begin : g_loop
    logic [N-1:0] pattern_q[Lanes];
    logic [N-1:0] rows[Rows];
    logic [N-1:0] word;
    logic         hit;

    always_ff @(posedge clk_i) begin
      if (we_i) pattern_q[addr_i] <= pattern_i;
    end

    // Skipping what can no longer change the result makes this far faster.
    always @* begin
      for (int r = 0; r < Rows; r++) rows[r] = h_i[r*N+:N];
      hit  = 1'b0;
      word = '0;
      for (int lane = 0; lane < Lanes; lane++) begin
        if (!hit) begin
          word = hard_i ^ pattern_q[lane];
          hit  = 1'b1;
          for (int r = 0; r < Rows; r++) begin
            hit = hit && ~^(word & rows[r]);
`ifdef VERILATOR
            if (!hit) break;
`endif
          end
        end
      end
    end

    assign hit_o  = hit;
    assign word_o = word;
  end

endmodule
