// The test bench's connection to the serial decoder; no part of the design. It keeps the rows of H, and writes
// them by column before the next frame. It takes a frame together with its first LLR, and then sends the rest.
// To leave steps out, it moves the decoder's step counter on during a frame's first step. Define GATES for a
// netlist, which has no such name.
module orbgrand_driver #(
  parameter int N    = 8,
  parameter int B    = 4,
  parameter int Rows = 3,
  parameter int QMax = 8
) (
  input  logic           clk_i,      // rising edge
  input  logic           rst_ni,     // synchronous, active low
  output logic           loaded_o,   // every memory but H is written
  input  logic           h_we_i,     // a row of H is offered
  input  logic [7:0]     h_addr_i,   // which row
  input  logic [N-1:0]   h_row_i,    // bit j is column j
  input  logic           valid_i,    // a frame is offered
  input  logic [N*B-1:0] llr_i,      // the whole frame
  input  logic [15:0]    skip_i,     // steps of its search to leave out
  input  logic           gaps_i,     // send its LLRs with gaps between them
  output logic           ready_o,    // what is offered is taken in this cycle
  output logic           valid_o,    // a frame leaves
  output logic           found_o,    // it was decoded
  output logic [N-1:0]   codeword_o  // counts only with found_o
);

  localparam int LogN = $clog2(N);

  logic [N-1:0]    rows_q[Rows];
  logic [Rows-1:0] column_q;
  logic [LogN-1:0] address_q;
  logic            writing_q = 1'b0;
  int              unwritten = 0;

  always @(posedge clk_i) begin
    writing_q <= 1'b0;
    if (h_we_i) begin
      rows_q[h_addr_i] <= h_row_i;
      unwritten        <= N;
    end else if (valid_i && unwritten > 0) begin
      for (int r = 0; r < Rows; r++) column_q[r] <= rows_q[r][unwritten-1];
      address_q <= LogN'(unwritten - 1);
      writing_q <= 1'b1;
      unwritten <= unwritten - 1;
    end
  end

  logic [N*B-1:0] frame_q;
  logic [15:0]    skip_q = '0, noise_q = 16'hace1;
  logic           gaps_q = 1'b0, may_begin, offers, ready;
  logic [B-1:0]   llr;
  int             sent = 0;

  assign may_begin = sent == 0 && unwritten == 0 && !writing_q;
  assign offers    = sent == 0 ? may_begin && valid_i : !(gaps_q && noise_q[0]);
  assign llr       = sent == 0 ? llr_i[0+:B] : offers ? frame_q[sent*B+:B] : B'(noise_q);
  assign loaded_o  = 1'b1;
  assign ready_o   = h_we_i || (may_begin && ready);

  always @(posedge clk_i) begin
    noise_q <= {^(noise_q & 16'h002d), noise_q[15:1]};
    if (!rst_ni) begin
      sent <= 0;
    end else if (offers && ready) begin
      if (sent == 0) {frame_q, skip_q, gaps_q} <= {llr_i, skip_i, gaps_i};
      sent <= (sent + 1) % N;
    end
  end

  orbgrand_decoder u_decoder (
    .clk_i,
    .rst_ni,
    .h_we_i    (writing_q),
    .h_addr_i  (address_q),
    .h_column_i(column_q),
    .valid_i   (offers),
    .llr_i     (llr),
    .ready_o   (ready),
    .valid_o,
    .found_o,
    .codeword_o
  );

`ifndef GATES
  always @(negedge clk_i) if (u_decoder.sorted && skip_q != 0) u_decoder.u_stepper.ahead_q <= 1 + skip_q;
`endif

endmodule
