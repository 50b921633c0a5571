# make install PREFIX=DIR [BLAS=openblas|mkl|embedded] [BLAS_LIBS="link line"] [SCALAPACK=1]
#
# Honours DESTDIR and CARGO_TARGET_DIR. docs/fortran-and-c.md has the details.

PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
STAGE = $(CARGO_TARGET_DIR)/stage
# make passes the other settings on by itself. Exported empty, CC would make cargo build again.
export PREFIX CARGO CARGO_TARGET_DIR

.PHONY: all install

all:
	@packaging/build "$(STAGE)"

# Under sudo there is often no cargo. What `make` built is then installed as it is.
install:
	@if command -v "$(CARGO)" >/dev/null || [ ! -d "$(STAGE)" ]; then packaging/build "$(STAGE)"; fi
	@packaging/install "$(STAGE)"
