# Compiles what Verilator wrote into the program "simulator". Run it in obj_dir: make -f ../simulator.mk
#
# Verilator writes many small files, and each would parse the same large headers. They are gathered into
# two: the code that runs in every cycle, and the code that runs once.

MODEL := ../main.cpp $(wildcard Vorbgrand_testbench*.cpp)

# Below this many bytes of C++, a second unit costs more than it saves.
ifeq ($(shell test $$(cat $(MODEL) | wc -c) -lt 1500000 && echo small),small)
RUNS_ONCE := $(MODEL)
override VM_FAST :=
else
RUNS_ONCE := $(filter %Slow.cpp %Syms.cpp %main.cpp,$(MODEL))
override VM_FAST := fast
endif

# A run is some ten thousand cycles, so more optimisation costs more than it saves.
override OPT_FAST := -Og
override OPT_SLOW := -O0
override OPT_GLOBAL := -O0
override VM_SLOW := slow
override VM_USER_CLASSES :=
override VM_PARALLEL_BUILDS := 1

include Vorbgrand_testbench.mk

fast.cpp: $(MODEL)
	for file in ../wide_constants.h $(filter-out $(RUNS_ONCE),$(MODEL)); do echo "#include \"$$file\""; done > $@

slow.cpp: $(MODEL)
	for file in ../wide_constants.h $(RUNS_ONCE); do echo "#include \"$$file\""; done > $@
