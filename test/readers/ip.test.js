import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparator } from '../../src/index.js';
import { ip } from '../../src/readers/index.js';
import { expectAscending, expectTied } from '../support/chains.js';

const order = { as: ip };

test('IPv4 comes before IPv6, and an address before its networks and its ports', () => {
  const v4 = [
    '9.255.0.1',
    '10.0.0.0',
    '10.0.0.0/8',
    '10.0.0.0/24',
    '10.0.0.0:80',
    '10.0.0.0:443',
    '255.255.255.255',
  ];
  const v6 = [
    '::',
    '::1',
    '[::1]:80',
    '::ffff:1.2.3.4',
    '2001:db8::/32',
    '2001:db8::9',
    '2001:db8::1f',
    'fe80::1',
    'fe80::1%eth0',
  ];
  expectAscending([...v4, ...v6, '1.2.3', 'localhost'], order);
});

test('the spellings of an address tie', () => {
  expectTied(['10.0.0.1', '010.000.000.001', ' 10.0.0.1 '], order);
  expectTied(['::ffff:102:304', '::FFFF:1.2.3.4', '0:0:0:0:0:ffff:0102:0304', '[::ffff:102:304]'], order);
});

test.each([
  ...[
    '256.0.0.1',
    '1.2.3.4.5',
    '1.2.3.4/33',
    '1.2.3.4:65536',
    '12:30:45',
    '1::2::3',
    ':::',
    '::1/129',
    '[::1',
  ],
  ...['1:2:3:4:5:6:7', '1:2:3:4:5:6:7::8', '12345::', 'aa:bb:cc:dd:ee:ff', '1.2.3.4::'],
])('%j stays text', (text) => expect(ip.read(text)).toBeUndefined());

test('addresses that URL has shortened order as their bytes do', () => {
  const groups = fc.array(fc.oneof(fc.constant(0), fc.nat(0xffff)), { minLength: 8, maxLength: 8 });
  const full = (address) => address.map((group) => group.toString(16).padStart(4, '0')).join(':');
  const short = (address) => new URL(`http://[${full(address)}]`).hostname.slice(1, -1);
  const compare = comparator(order);
  fc.assert(
    fc.property(groups, groups, (a, b) => {
      expect(compare(short(a), short(b))).toBe(Buffer.compare(Buffer.from(full(a)), Buffer.from(full(b))));
    }),
  );
});
