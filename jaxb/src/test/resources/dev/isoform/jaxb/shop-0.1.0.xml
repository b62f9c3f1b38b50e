<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Shop best="g1" xmlns="urn:isoform:capnp:d000000000000001" xmlns:iso="urn:isoform:1">
    <goods>
        <Good like="g0" name="tea"/>
        <Good iso:id="g1" name="tea" price="4294967295" stock="18446744073709551615"/>
        <Good name="g0"/>
    </goods>
</Shop>
