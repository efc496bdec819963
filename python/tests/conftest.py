"""The fixtures that run a test on every ufunc."""

import numpy as np
import pytest
from inputs import UFUNCS, good_inputs


class Case:
    def __init__(self, name):
        self.name, self.ufunc = name, UFUNCS[name]

    def inputs(self, size=1000, dtype=np.float64):
        return good_inputs(self.name, size, dtype)

    def __call__(self, *inputs, **options):
        """The results, as a tuple even where there is but one."""
        results = self.ufunc(*inputs, **options)
        return results if self.ufunc.nout > 1 else (results,)

    @staticmethod
    def assert_same(got, wanted):
        for one, other in zip(map(np.asarray, got), map(np.asarray, wanted), strict=True):
            assert (one.dtype, one.shape) == (other.dtype, other.shape)
            np.testing.assert_array_equal(one, other)


@pytest.fixture(params=UFUNCS)
def case(request):
    return Case(request.param)


@pytest.fixture(params=[np.float64, np.float32])
def dtype(request):
    return request.param


def pytest_collection_modifyitems(items):
    """The calls that take dates have no float32 loop."""

    def applies(item):
        given = item.callspec.params if hasattr(item, "callspec") else {}
        narrow = given.get("dtype") is np.float32 and "case" in given
        return not narrow or UFUNCS[given["case"]].ntypes == 2

    items[:] = filter(applies, items)
