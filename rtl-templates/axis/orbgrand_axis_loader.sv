// Copies a ROM into a memory after reset, a word a cycle. The ROM takes a cycle to read, so a block RAM can hold it.
module orbgrand_axis_loader #(
  parameter int Count = 4
) (
  input  logic                                       clk_i,   // rising edge
  input  logic                                       rst_ni,  // synchronous, active low; starts the copy again
  output logic [(Count > 1 ? $clog2(Count) : 1)-1:0] next_o,  // the word that the ROM is to read
  output logic                                       we_o,    // write the word that it has read
  output logic [(Count > 1 ? $clog2(Count) : 1)-1:0] addr_o,  // to this address
  output logic                                       done_o   // every word is written
);

  localparam int AddrWidth = Count > 1 ? $clog2(Count) : 1;

  logic reading_q;

  always_ff @(posedge clk_i) begin
    addr_o <= next_o;
    if (!rst_ni) begin
      {reading_q, we_o, done_o} <= 3'b100;
      next_o <= '0;
    end else begin
      if (next_o == AddrWidth'(Count - 1)) reading_q <= 1'b0;
      else next_o <= next_o + AddrWidth'(1);
      we_o   <= reading_q;
      done_o <= !reading_q;
    end
  end

endmodule
