// Clocks orbgrand_testbench under Verilator until it finishes.
#include "Vorbgrand_testbench.h"
#include "verilated.h"

int main(int argc, char** argv) {
  VerilatedContext context;
  // Registers start with seeded noise, so that nothing can rely on a value that reset does not set.
  context.randReset(2);
  context.randSeed(1);
  context.commandArgs(argc, argv);
  Vorbgrand_testbench testbench{&context};
  for (testbench.clk_i = 0; !context.gotFinish(); testbench.clk_i = !testbench.clk_i) testbench.eval();
  testbench.final();
}
