package org.winnow.methods.star;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
