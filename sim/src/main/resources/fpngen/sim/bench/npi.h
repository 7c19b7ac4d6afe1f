// The MPMC's Native Port Interface, 32 bits wide, as it behaves on Spartan-6 (Xilinx DS643).
#pragma once

#include <tuple>

#include "controller.h"

class NpiPort final : public MemoryPort {
 public:
  NpiPort(const Pins& npi, Sdram& sdram)
      : initDone_(npi.bit("init_done")),
        request_(npi.bit("addr_req")),
        acknowledge_(npi.bit("addr_ack")),
        isRead_(npi.bit("rnw")),
        push_(npi.bit("wr_fifo_push")),
        pop_(npi.bit("rd_fifo_pop")),
        readEmpty_(npi.bit("rd_fifo_empty")),
        address_(npi.bus("addr")),
        size_(npi.bus("size")),
        byteEnables_(npi.bus("wr_fifo_be")),
        writeData_(npi.word("wr_fifo_data")),
        readData_(npi.word("rd_fifo_data")),
        almostFull_(npi.optionalBit("wr_fifo_almost_full")),
        writeEmpty_(npi.optionalBit("wr_fifo_empty")),
        writeFlush_(npi.optionalBit("wr_fifo_flush")),
        readFlush_(npi.optionalBit("rd_fifo_flush")),
        controller_(sdram) {
    npi.optional("rd_fifo_latency").set(1);
  }

  bool busy() const override { return request_ || controller_.busy(); }

  void sample() override {
    require(!writeFlush_ && !readFlush_, "NPI: both FIFO flushes must be tied low");
    const bool nearlyFull = controller_.wordsToWrite() >= ALMOST_FULL;
    require(request_ == requestAtEdge_, "NPI: AddrReq must come straight from a register");
    if (request_ || waiting_) sampleRequest();
    if (push_) {
      require(!isAlmostFull_ && !wasAlmostFull_, "NPI: no push during or just after AlmostFull");
      controller_.push(writeData_, byteEnables_);
    }
    popped_ = pop_ ? controller_.pop() : Random::scramble(popped_);
    wasAlmostFull_ = isAlmostFull_;
    isAlmostFull_ = nearlyFull;
    controller_.tick();
  }

  void reset() override {
    controller_.reset();
    waiting_ = isAlmostFull_ = wasAlmostFull_ = false;
  }

  // A write is acknowledged in the very cycle of its request, and a read no sooner than the next.
  void drive() override {
    const bool room = controller_.commands() < Controller::COMMAND_DEPTH;
    requestAtEdge_ = request_;
    acknowledge_ = request_ && room && (waiting_ || !isRead_);
    initDone_ = controller_.calibrated();
    almostFull_ = isAlmostFull_;
    writeEmpty_ = controller_.wordsToWrite() == 0;
    readEmpty_ = controller_.wordsRead() == 0;
    readData_ = popped_;
  }

 private:
  using Request = std::tuple<uint8_t, uint32_t, uint32_t>;
  static constexpr size_t ALMOST_FULL = 62;

  void sampleRequest() {
    require(request_, "NPI: AddrReq may not be withdrawn");

    const Request request{isRead_, address_, size_};
    require(!waiting_ || request == held_, "NPI: Addr, RNW and Size must hold until AddrAck");
    require(size_ <= 5, "NPI: Size must be from 0 to 5");
    const uint32_t words = size_ == 0 ? 1 : 2u << size_;
    require(address_ % (4 * words) == 0, "NPI: Addr must be aligned to the transfer's size");
    require(controller_.wordsOwed() == 0, "NPI: only one transaction may be outstanding");

    const uint32_t address = address_ & 0x3fffffff;  // The bridge drops the top two bits.
    if (acknowledge_) {
      controller_.accept(isRead_, address, words);
    } else {
      controller_.check(isRead_, address, words);
    }
    held_ = request;
    waiting_ = !acknowledge_;
  }

  Bit initDone_, request_, acknowledge_, isRead_, push_, pop_, readEmpty_;
  Bus address_, size_, byteEnables_;
  uint32_t &writeData_, &readData_;
  Bit almostFull_, writeEmpty_, writeFlush_, readFlush_;
  Controller controller_;
  Request held_;
  uint32_t popped_ = 0;  // noise, except in the cycle after a pop
  bool waiting_ = false;
  bool requestAtEdge_ = false;
  bool isAlmostFull_ = false;
  bool wasAlmostFull_ = false;
};
