# make install PREFIX=DIR [BLAS=openblas|mkl|embedded] [BLAS_LIBS="link line"] [SCALAPACK=1]
#
# Honours DESTDIR and CARGO_TARGET_DIR. docs/fortran-and-c.md has the details.

PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
STAGE = $(CARGO_TARGET_DIR)/stage
export PREFIX DESTDIR BLAS BLAS_LIBS SCALAPACK SCALAPACK_LIBS CC CARGO CARGO_FLAGS CARGO_TARGET_DIR

.PHONY: all install

all:
	@packaging/build "$(STAGE)"

# Under sudo there is often no cargo. What `make` built is then installed as it is.
install:
	@if command -v "$(CARGO)" >/dev/null || [ ! -d "$(STAGE)" ]; then packaging/build "$(STAGE)"; fi
	@packaging/install "$(STAGE)"
