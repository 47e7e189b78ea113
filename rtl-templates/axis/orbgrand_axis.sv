// The decoder with AXI4-Stream on both sides, for one code of Length bits. After reset it loads H and any patterns
// by itself, and holds s_axis_tready low until then.
//
//   s_axis -> quantise -> skid buffer -> framer -> collect or serialise -> decoder -> results -> m_axis
//                                                           ^------ room for the result ------'
//
// A frame is ceil(Length / LlrsPerBeat) beats in, and one beat out. The decoder cannot be stalled, so a frame enters
// it only once there is room for its result. No output depends on an input of the same cycle, other than aresetn.
// LlrsPerBeat may be overridden. The other parameters belong to the decoder: regenerate it instead.
module orbgrand_axis #(
  parameter int LlrsPerBeat  = 8,  // a power of two up to N
  parameter int N            = 8,  // the decoder's longest code
  parameter int B            = 4,  // its bits per LLR
  parameter int LlrsPerCycle = 8,  // the LLRs that it takes at once: N or 1
  parameter int Latency      = 7,  // its cycles for a clean frame
  parameter int Length       = 7,  // the code's bits
  parameter int HWords       = 3,  // the rows or columns in which H is written
  parameter int HWidth       = 8   // the bits of each
) (
  input  logic                                    aclk,           // rising edge
  input  logic                                    aresetn,        // synchronous, active low; drops the frames in flight
  input  logic [LlrsPerBeat*(B > 8 ? 16 : 8)-1:0] s_axis_tdata,   // two's complement, the earliest lowest; negative means 1
  input  logic                                    s_axis_tvalid,  // a beat is offered
  output logic                                    s_axis_tready,  // an offered beat is taken
  input  logic                                    s_axis_tlast,   // it is the last of its frame
  output logic [N-1:0]                            m_axis_tdata,   // the codeword, bit 0 lowest; zero unless found
  output logic [1:0]                              m_axis_tuser,   // {s_axis_tlast came early or late, found}
  output logic                                    m_axis_tvalid,  // a result is offered
  input  logic                                    m_axis_tready,  // an offered result is taken
  output logic                                    m_axis_tlast    // always set
);

  localparam int Beats      = (Length + LlrsPerBeat - 1) / LlrsPerBeat;
  localparam int BeatBits   = LlrsPerBeat * B;
  localparam int IndexWidth = Beats > 1 ? $clog2(Beats) : 1;
  localparam int HAddrWidth = HWords > 1 ? $clog2(HWords) : 1;
  // Enough results for all the frames that can enter before the first has left.
  localparam int Depth = LlrsPerCycle == 1 ? 1 : 2 ** $clog2((Latency + 1) / Beats + 2);

  logic                  h_we, h_loaded, patterns_loaded;
  logic [HAddrWidth-1:0] h_next, h_addr;
  logic [HWidth-1:0]     h_word;

  orbgrand_axis_loader #(.Count(HWords)) u_h_loader (
    .clk_i (aclk),
    .rst_ni(aresetn),
    .next_o(h_next),
    .we_o  (h_we),
    .addr_o(h_addr),
    .done_o(h_loaded)
  );

  orbgrand_axis_h_rom u_h_rom (
    .clk_i (aclk),
    .addr_i(h_next),
    .word_o(h_word)
  );

  logic                open, skid_ready, skid_valid, skid_last, framer_ready;
  logic [BeatBits-1:0] quantised, beat;

  assign open          = aresetn && h_loaded && patterns_loaded;
  assign s_axis_tready = open && skid_ready;

  orbgrand_axis_quantise #(.Count(LlrsPerBeat), .Width(B > 8 ? 16 : 8), .B(B)) u_quantise (
    .values_i(s_axis_tdata),
    .llrs_o  (quantised)
  );

  orbgrand_axis_skid #(.Width(1 + BeatBits)) u_skid (
    .clk_i  (aclk),
    .rst_ni (aresetn),
    .valid_i(s_axis_tvalid && open),
    .data_i ({s_axis_tlast, quantised}),
    .ready_o(skid_ready),
    .valid_o(skid_valid),
    .data_o ({skid_last, beat}),
    .ready_i(framer_ready)
  );

  logic                  beat_valid, beat_ready, beat_last, beat_misframed;
  logic [IndexWidth-1:0] beat_index;

  orbgrand_axis_framer #(.Beats(Beats)) u_framer (
    .clk_i      (aclk),
    .rst_ni     (aresetn),
    .valid_i    (skid_valid),
    .last_i     (skid_last),
    .ready_o    (framer_ready),
    .valid_o    (beat_valid),
    .index_o    (beat_index),
    .last_o     (beat_last),
    .misframed_o(beat_misframed),
    .ready_i    (beat_ready)
  );

  // What the decoder is offered. A transfer with `completes` is the last of its frame, and waits for room.
  logic                      offered, completes, misframed, room, allowed, core_ready;
  logic [LlrsPerCycle*B-1:0] llrs;

  assign allowed = room || !completes;

  if (LlrsPerCycle == 1) begin : g_serialise
    logic [IndexWidth-1:0] unused_index;

    assign unused_index = beat_index;

    orbgrand_axis_serialise #(.N(N), .B(B), .Length(Length), .LlrsPerBeat(LlrsPerBeat)) u_serialise (
      .clk_i      (aclk),
      .rst_ni     (aresetn),
      .valid_i    (beat_valid),
      .beat_i     (beat),
      .last_i     (beat_last),
      .misframed_i(beat_misframed),
      .ready_o    (beat_ready),
      .valid_o    (offered),
      .llr_o      (llrs),
      .last_o     (completes),
      .misframed_o(misframed),
      .ready_i    (core_ready && allowed)
    );
  end else begin : g_collect
    assign completes = 1'b1;

    orbgrand_axis_collect #(.N(N), .B(B), .Length(Length), .LlrsPerBeat(LlrsPerBeat), .Beats(Beats)) u_collect (
      .clk_i      (aclk),
      .rst_ni     (aresetn),
      .valid_i    (beat_valid),
      .beat_i     (beat),
      .index_i    (beat_index),
      .last_i     (beat_last),
      .misframed_i(beat_misframed),
      .ready_o    (beat_ready),
      .valid_o    (offered),
      .llrs_o     (llrs),
      .misframed_o(misframed),
      .ready_i    (core_ready && allowed)
    );
  end

  logic         decoded, found, result_valid;
  logic [N-1:0] codeword;

  orbgrand_axis_core #(.N(N), .B(B), .HWords(HWords), .HWidth(HWidth)) u_core (
    .clk_i     (aclk),
    .rst_ni    (aresetn),
    .loaded_o  (patterns_loaded),
    .h_we_i    (h_we),
    .h_addr_i  (h_addr),
    .h_word_i  (h_word),
    .valid_i   (offered && allowed),
    .llr_i     (llrs),
    .ready_o   (core_ready),
    .valid_o   (decoded),
    .found_o   (found),
    .codeword_o(codeword)
  );

  orbgrand_axis_results #(.Width(1 + N), .Depth(Depth)) u_results (
    .clk_i    (aclk),
    .rst_ni   (aresetn),
    .room_o   (room),
    .reserve_i(offered && completes && room && core_ready),
    .flag_i   (misframed),
    .write_i  (decoded),
    .data_i   (found ? {1'b1, codeword} : '0),
    .valid_o  (result_valid),
    .flag_o   (m_axis_tuser[1]),
    .data_o   ({m_axis_tuser[0], m_axis_tdata}),
    .ready_i  (m_axis_tready)
  );

  assign m_axis_tvalid = result_valid && aresetn;
  assign m_axis_tlast  = 1'b1;

endmodule
