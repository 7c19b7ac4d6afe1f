// What every part of the test bench uses: failures, options, random numbers and pins.
#pragma once

#include <cstdint>
#include <cstring>
#include <map>
#include <string>

#include "dut.h"

// Thrown when the design breaks a rule of one of its ports.
struct Violation {
  std::string rule;
};

[[noreturn, gnu::cold]] inline void fail(const char* rule) { throw Violation{rule}; }

inline void require(bool holds, const char* rule) {
  if (!holds) fail(rule);
}

// The command line: name=value pairs.
class Options {
 public:
  Options(int count, char** arguments) {
    for (int i = 1; i < count; ++i) {
      const char* equals = std::strchr(arguments[i], '=');
      values_[std::string(arguments[i], equals - arguments[i])] = equals + 1;
    }
  }

  const std::string& text(const char* name) const { return values_.at(name); }
  uint32_t number(const char* name) const { return std::stoul(text(name)); }

 private:
  std::map<std::string, std::string> values_;
};

// SplitMix64 (Steele, Lea and Flood, 2014). Unlike <random>, it is the same on every platform.
class Random {
 public:
  explicit Random(uint64_t seed) : state_(seed) {}

  uint64_t next() {
    uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  // Cheap noise that differs from `word`: one step of a linear congruential generator.
  static uint32_t scramble(uint32_t word) { return word * 1664525 + 1013904223; }

  uint32_t below(uint32_t bound) { return (next() >> 32) * bound >> 32; }
  bool chance(uint32_t percent) { return percent != 0 && below(100) < percent; }
  Random split() { return Random(next()); }

 private:
  uint64_t state_;
};

// A one-bit port.
using Bit = uint8_t&;

// A port of up to 64 bits.
class Bus {
 public:
  explicit Bus(const dut::Port& port)
      : value_(port.value), bytes_(port.bytes()), mask_(~uint64_t{0} >> (-port.bits & 63)) {}

  operator uint64_t() const {
    switch (bytes_) {
      case 1:
        return *static_cast<uint8_t*>(value_);
      case 2:
        return *static_cast<uint16_t*>(value_);
      case 4:
        return *static_cast<uint32_t*>(value_);
      default:
        return *static_cast<uint64_t*>(value_);
    }
  }

  void set(uint64_t value) {
    value &= mask_;  // Verilator assumes that the unused bits are zero.
    switch (bytes_) {
      case 1:
        *static_cast<uint8_t*>(value_) = value;
        break;
      case 2:
        *static_cast<uint16_t*>(value_) = value;
        break;
      case 4:
        *static_cast<uint32_t*>(value_) = value;
        break;
      default:
        *static_cast<uint64_t*>(value_) = value;
    }
  }

 private:
  void* value_;
  int bytes_;
  uint64_t mask_;
};

// An output of up to 128 bits.
class WideBus {
 public:
  using Value = unsigned __int128;

  explicit WideBus(const dut::Port& port) : port_(port), narrow_(port) {}

  operator Value() const {
    if (port_.bits <= 64) return uint64_t{narrow_};
    Value value = 0;
    std::memcpy(&value, port_.value, port_.bytes());
    return value;
  }

 private:
  const dut::Port& port_;
  Bus narrow_;
};

// Finds the ports whose names share a prefix.
class Pins {
 public:
  explicit Pins(const dut::Port* ports, std::string prefix = "")
      : ports_(ports), prefix_(std::move(prefix)) {}

  Pins under(const char* prefix) const { return Pins(ports_, prefix_ + prefix); }
  bool has(const char* name) const { return find(name) != nullptr; }

  const dut::Port& port(const char* name) const {
    const dut::Port* port = find(name);
    if (!port) throw Violation{"the design has no port " + prefix_ + name};
    return *port;
  }

  Bit bit(const char* name) const { return *static_cast<uint8_t*>(port(name).value); }
  Bus bus(const char* name) const { return Bus(port(name)); }

  // A port of 17 to 32 bits. Unlike a Bus, it costs no branch in every clock.
  uint32_t& word(const char* name) const { return *static_cast<uint32_t*>(port(name).value); }

  // A port that a design may leave out. It then reads as zero and goes nowhere.
  Bit optionalBit(const char* name) const { return has(name) ? bit(name) : *new uint8_t{0}; }

  Bus optional(const char* name) const {
    return has(name) ? bus(name) : Bus({name, new uint64_t{0}, 64, false});
  }

 private:
  const dut::Port* find(const char* name) const {
    for (const dut::Port* port = ports_; port->name; ++port) {
      if (prefix_ + name == port->name) return port;
    }
    return nullptr;
  }

  const dut::Port* ports_;
  std::string prefix_;
};
