// Sends the frames of axis_frames.hex through orbgrand_axis, and checks every result and the protocol.
//
//   a line  {20 bits of interval, 16 of count, 3 of zeros, reset, 3 of zeros, found, codeword, N values}
//
// `count` values of the frame are sent, so a count that takes another number of beats than Length makes tlast early
// or late. Lanes past Length carry noise. With `reset`, the frame is cut short by a reset, and the frames in flight
// are given up. The first frames have an `interval`: they meet no stall, and at full width each result must come
// that many cycles after the one before. From then on both sides stall at random, as +seed=NUMBER decides.
module orbgrand_axis_testbench #(
  parameter int LlrsPerBeat = 8,
  parameter int FullWidth   = 8,    // from this many LLRs a beat, the stream keeps up with the decoder
  parameter int N           = 8,
  parameter int B           = 4,
  parameter int Length      = 7,
  parameter int LongStall   = 50,   // cycles, which are enough to fill every buffer
  parameter int Patience    = 1000  // the cycles without a transfer after which the core counts as stuck
) (
`ifdef VERILATOR
  input logic clk_i  // toggled by main.cpp
`endif
);

`ifndef VERILATOR
  logic clk_i = 1'b0;
  always #1 clk_i = !clk_i;
`endif

  localparam int Width = B > 8 ? 16 : 8;
  localparam int Beats = (Length + LlrsPerBeat - 1) / LlrsPerBeat;

  logic                         aresetn = 1'b0, s_valid = 1'b0, s_last = 1'b0, m_ready = 1'b0;
  logic                         s_ready, m_valid, m_last;
  logic [LlrsPerBeat*Width-1:0] s_data = '0, data;
  logic [N-1:0]                 m_data;
  logic [1:0]                   m_user;

  orbgrand_axis #(.LlrsPerBeat(LlrsPerBeat)) u_axis (
    .aclk         (clk_i),
    .aresetn,
    .s_axis_tdata (s_data),
    .s_axis_tvalid(s_valid),
    .s_axis_tready(s_ready),
    .s_axis_tlast (s_last),
    .m_axis_tdata (m_data),
    .m_axis_tuser (m_user),
    .m_axis_tvalid(m_valid),
    .m_axis_tready(m_ready),
    .m_axis_tlast (m_last)
  );

  int          file, seed;
  logic [31:0] noise;

  initial begin
    file = $fopen("axis_frames.hex", "r");
    if (file == 0) $fatal(1, "cannot open axis_frames.hex");
    if (!$value$plusargs("seed=%d", seed)) seed = 1;
    noise = (32'(seed) * 32'h9e3779b1) | 32'd1;
  end

  // A xorshift generator, so that every simulator makes the same stalls.
  function automatic int below(input int count);
    noise = noise ^ (noise << 13);
    noise = noise ^ (noise >> 17);
    noise = noise ^ (noise << 5);
    below = int'(noise[30:0]) % count;
  endfunction

  // The frame that is being sent, and the results that are due, each as {interval, tuser, tdata}.
  logic [N*Width+N+43:0] line;
  logic [N*Width-1:0]    values;
  logic [N-1:0]          codeword;
  logic [19:0]           interval = 1;
  logic [15:0]           count;
  logic [3:0]            is_reset = '0, found;
  logic [N+21:0]         due[$], expected;
  logic [N+1:0]          held;
  logic                  ended = 1'b0, holding = 1'b0, was_reset = 1'b1, calm = 1'b1;
  int                    beat = 0, beats = 0, resetting = 2, position;
  int                    send_chance = 16, take_chance = 16, stalled = 0;
  int                    cycle = 0, last_result = 0, waited = 0;
  int                    frames = 0, results = 0, dropped = 0, mismatches = 0;

  task automatic check(input logic holds, input string fault);
    if (holds !== 1'b1) begin
      if (mismatches < 10) $display("cycle %0d, result %0d: %s", cycle, results, fault);
      mismatches++;
    end
  endtask

  task automatic check_outputs;
    check(^{s_ready, m_valid} !== 1'bx, "a handshake signal is unknown");
    if (!aresetn || was_reset) check(!s_ready && !m_valid, "a handshake signal is set during or just after reset");
    if (aresetn && holding) check(m_valid && {m_user, m_data} === held, "a result changed before it was taken");
    {was_reset, holding, held} = {!aresetn, m_valid && !m_ready, m_user, m_data};
    if (m_valid && m_ready) begin
      check(m_last, "m_axis_tlast is not set");
      check(due.size() > 0, "a result came without a frame");
      if (due.size() > 0) expected = due.pop_front();
      check({m_user, m_data} === expected[N+1:0], "the result is wrong");
      calm = expected[N+2+:20] != 0;
      if (calm && results > 0 && LlrsPerBeat >= FullWidth) begin
        check(cycle - last_result == int'(expected[N+2+:20]), "the decoder's throughput is not kept");
      end
      last_result = cycle;
      waited      = 0;
      results++;
    end
  endtask

  task automatic next_frame;
    ended = $fscanf(file, "%h", line) != 1;
    {interval, count, is_reset, found, codeword, values} = line;
    beat  = 0;
    beats = ended ? 0 : (int'(count) + LlrsPerBeat - 1) / LlrsPerBeat;
    if (!ended) begin
      due.push_back({interval, beats != Beats, found[0], codeword});
      frames++;
      if (is_reset[0]) beats = below(beats + 1);
    end
  endtask

  // A beat stays on offer until it is taken. Between beats, tdata and tlast are noise.
  task automatic send;
    if (s_valid && s_ready) begin
      waited = 0;
      beat++;
    end
    if (!s_valid || s_ready) begin
      if (beat == beats && is_reset[0]) begin
        is_reset  = '0;
        resetting = 1 + below(3);
      end else if (beat == beats && !ended && resetting == 0) begin
        next_frame();
      end
      for (int lane = 0; lane < LlrsPerBeat; lane++) data[lane*Width+:Width] = Width'(below(65536));
      s_valid <= 1'b0;
      s_last  <= below(2) == 0;
      if (beat < beats && (interval != 0 || below(16) < send_chance)) begin
        for (int lane = 0; lane < LlrsPerBeat; lane++) begin
          position = beat * LlrsPerBeat + lane;
          if (position < Length) data[lane*Width+:Width] = values[position*Width+:Width];
        end
        s_valid <= 1'b1;
        s_last  <= (beat + 1) * LlrsPerBeat >= int'(count);
      end
      s_data <= data;
    end
  endtask

  // Now and then the two sides change their pace. A receiver with no chance waits for tvalid, as AXI allows.
  task automatic receive;
    if (below(LongStall) == 0) begin
      send_chance = below(2) == 0 ? 16 : 4 + below(12);
      take_chance = below(17);
      if (stalled == 0 && below(2) == 0) stalled = LongStall;
    end
    if (stalled > 0) stalled--;
    m_ready <= calm || (stalled == 0 && (take_chance == 0 ? m_valid && !m_ready : below(16) < take_chance));
  endtask

  always @(posedge clk_i) begin
    check_outputs();
    if (!aresetn) dropped += due.size();
    if (!aresetn) due.delete();
    send();
    receive();
    aresetn <= resetting == 0;
    if (resetting > 0) resetting--;
    if (m_ready) waited++;
    cycle++;
    // The last wait shows up any result that comes twice.
    if (waited > (ended && due.size() == 0 ? LongStall : Patience)) begin
      check(ended && due.size() == 0, "the core is stuck, or has lost a frame");
      $display("done: %0d frames, %0d results, %0d given up at a reset, %0d mismatches, %0d cycles", frames, results,
               dropped, mismatches, cycle);
      $finish;
    end
  end

endmodule
