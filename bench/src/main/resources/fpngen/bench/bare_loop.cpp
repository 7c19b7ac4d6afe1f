// The least that can drive a corrector: counters for video, no checks, no output, and a memory
// that answers at once, with noise, so that the design does its usual work. mem_clk runs at twice
// the rate of clk, and shares its evaluations.
#include <cstring>

#include "channel.h"
#include "dut.h"

static const dut::Port* ports = dut::create(1);

template <typename T>
static T* find(const char* name) {
  for (const dut::Port* port = ports; port->name; ++port) {
    if (std::strcmp(port->name, name) == 0) return static_cast<T*>(port->value);
  }
  return nullptr;
}

int main() {
  uint8_t& clk = *find<uint8_t>("clk");
  uint8_t* memClk = find<uint8_t>("mem_clk");
  uint8_t& rst = *find<uint8_t>("rst");
  uint8_t& active = *find<uint8_t>("in_active");
  uint8_t& hsync = *find<uint8_t>("in_hsync");
  uint8_t& vsync = *find<uint8_t>("in_vsync");
  uint16_t& data = *find<uint16_t>("in_data");

  uint8_t* memRst = find<uint8_t>("mem_rst");
  uint8_t* request = find<uint8_t>("npi_addr_req");
  uint8_t* acknowledge = find<uint8_t>("npi_addr_ack");
  uint32_t* readData = find<uint32_t>("npi_rd_fifo_data");
  if (memClk) *find<uint8_t>("npi_init_done") = 1;

  Channel channel;
  uint32_t noise = 1;
  for (uint32_t frames; channel.nextCommand(frames);) {
    const uint32_t blankClocks = channel.read(), linePeriod = channel.read();
    const uint32_t blankLines = channel.read(), framePeriod = channel.read();
    for (uint32_t line = 0; line < frames * framePeriod; ++line) {
      const uint32_t y = line % framePeriod;
      rst = line == 0;
      for (uint32_t x = 0; x < linePeriod; ++x) {
        vsync = y == 1;
        hsync = x == 0;
        active = y >= blankLines && x >= blankClocks;
        data = (noise *= 69069) >> 22;
        for (uint8_t level : {0, 1}) {
          clk = level;
          if (memClk) {
            *memRst = rst;
            *acknowledge = *request;
            *readData = noise;
            *memClk = 0;
            dut::eval();
            *memClk = 1;
          }
          dut::eval();
        }
      }
    }
    channel.writeList({});
  }
}
